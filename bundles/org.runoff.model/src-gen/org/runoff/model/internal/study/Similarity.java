/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Similarity</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Whether the portfolio's triangle looks like the images (Rosenlund 2012, section 6.2).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Similarity#getRho <em>Rho</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Similarity#getCriticalValue <em>Critical Value</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Similarity#getPercentile <em>Percentile</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Similarity#isSimilar <em>Similar</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Similarity#getVerdict <em>Verdict</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Similarity#getDistribution <em>Distribution</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity()
 * @generated
 */
public class Similarity extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getRho() <em>Rho</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRho()
	 * @generated
	 * @ordered
	 */
	protected static final double RHO_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRho() <em>Rho</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRho()
	 * @generated
	 * @ordered
	 */
	protected double rho = RHO_EDEFAULT;

	/**
	 * The default value of the '{@link #getCriticalValue() <em>Critical Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCriticalValue()
	 * @generated
	 * @ordered
	 */
	protected static final double CRITICAL_VALUE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCriticalValue() <em>Critical Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCriticalValue()
	 * @generated
	 * @ordered
	 */
	protected double criticalValue = CRITICAL_VALUE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPercentile() <em>Percentile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentile()
	 * @generated
	 * @ordered
	 */
	protected static final double PERCENTILE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPercentile() <em>Percentile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentile()
	 * @generated
	 * @ordered
	 */
	protected double percentile = PERCENTILE_EDEFAULT;

	/**
	 * The default value of the '{@link #isSimilar() <em>Similar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSimilar()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SIMILAR_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSimilar() <em>Similar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSimilar()
	 * @generated
	 * @ordered
	 */
	protected boolean similar = SIMILAR_EDEFAULT;

	/**
	 * The default value of the '{@link #getVerdict() <em>Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerdict()
	 * @generated
	 * @ordered
	 */
	protected static final String VERDICT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVerdict() <em>Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerdict()
	 * @generated
	 * @ordered
	 */
	protected String verdict = VERDICT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDistribution() <em>Distribution</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistribution()
	 * @generated
	 * @ordered
	 */
	protected Distribution distribution;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Similarity()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.SIMILARITY;
	}

	/**
	 * Returns the value of the '<em><b>Rho</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance of the portfolio's triangle from the mean image.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rho</em>' attribute.
	 * @see #setRho(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity_Rho()
	 * @generated
	 */
	public double getRho()
	{
		return rho;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Similarity#getRho <em>Rho</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRho the new value of the '<em>Rho</em>' attribute.
	 * @see #getRho()
	 * @generated
	 */
	public void setRho(double newRho)
	{
		double oldRho = rho;
		rho = newRho;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SIMILARITY__RHO, oldRho, rho));
	}

	/**
	 * Returns the value of the '<em><b>Critical Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The 95th percentile of the images' own distances.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Critical Value</em>' attribute.
	 * @see #setCriticalValue(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity_CriticalValue()
	 * @generated
	 */
	public double getCriticalValue()
	{
		return criticalValue;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Similarity#getCriticalValue <em>Critical Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCriticalValue the new value of the '<em>Critical Value</em>' attribute.
	 * @see #getCriticalValue()
	 * @generated
	 */
	public void setCriticalValue(double newCriticalValue)
	{
		double oldCriticalValue = criticalValue;
		criticalValue = newCriticalValue;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SIMILARITY__CRITICAL_VALUE, oldCriticalValue, criticalValue));
	}

	/**
	 * Returns the value of the '<em><b>Percentile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The percentage of images that are nearer to the mean image.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Percentile</em>' attribute.
	 * @see #setPercentile(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity_Percentile()
	 * @generated
	 */
	public double getPercentile()
	{
		return percentile;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Similarity#getPercentile <em>Percentile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPercentile the new value of the '<em>Percentile</em>' attribute.
	 * @see #getPercentile()
	 * @generated
	 */
	public void setPercentile(double newPercentile)
	{
		double oldPercentile = percentile;
		percentile = newPercentile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SIMILARITY__PERCENTILE, oldPercentile, percentile));
	}

	/**
	 * Returns the value of the '<em><b>Similar</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Similar</em>' attribute.
	 * @see #setSimilar(boolean)
	 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity_Similar()
	 * @generated
	 */
	public boolean isSimilar()
	{
		return similar;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Similarity#isSimilar <em>Similar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSimilar the new value of the '<em>Similar</em>' attribute.
	 * @see #isSimilar()
	 * @generated
	 */
	public void setSimilar(boolean newSimilar)
	{
		boolean oldSimilar = similar;
		similar = newSimilar;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SIMILARITY__SIMILAR, oldSimilar, similar));
	}

	/**
	 * Returns the value of the '<em><b>Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Verdict</em>' attribute.
	 * @see #setVerdict(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity_Verdict()
	 * @generated
	 */
	public String getVerdict()
	{
		return verdict;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Similarity#getVerdict <em>Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newVerdict the new value of the '<em>Verdict</em>' attribute.
	 * @see #getVerdict()
	 * @generated
	 */
	public void setVerdict(String newVerdict)
	{
		String oldVerdict = verdict;
		verdict = newVerdict;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SIMILARITY__VERDICT, oldVerdict, verdict));
	}

	/**
	 * Returns the value of the '<em><b>Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Distribution</em>' containment reference.
	 * @see #setDistribution(Distribution)
	 * @see org.runoff.model.internal.study.StudyPackage#getSimilarity_Distribution()
	 * @generated
	 */
	public Distribution getDistribution()
	{
		return distribution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDistribution(Distribution newDistribution, NotificationChain msgs)
	{
		Distribution oldDistribution = distribution;
		distribution = newDistribution;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.SIMILARITY__DISTRIBUTION, oldDistribution, newDistribution);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Similarity#getDistribution <em>Distribution</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDistribution the new value of the '<em>Distribution</em>' containment reference.
	 * @see #getDistribution()
	 * @generated
	 */
	public void setDistribution(Distribution newDistribution)
	{
		if (newDistribution != distribution)
		{
			NotificationChain msgs = null;
			if (distribution != null)
				msgs = distribution.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SIMILARITY__DISTRIBUTION, null, msgs);
			if (newDistribution != null)
				msgs = newDistribution.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SIMILARITY__DISTRIBUTION, null, msgs);
			msgs = basicSetDistribution(newDistribution, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SIMILARITY__DISTRIBUTION, newDistribution, newDistribution));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.SIMILARITY__DISTRIBUTION:
				return basicSetDistribution(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.SIMILARITY__RHO:
				return getRho();
			case StudyPackage.SIMILARITY__CRITICAL_VALUE:
				return getCriticalValue();
			case StudyPackage.SIMILARITY__PERCENTILE:
				return getPercentile();
			case StudyPackage.SIMILARITY__SIMILAR:
				return isSimilar();
			case StudyPackage.SIMILARITY__VERDICT:
				return getVerdict();
			case StudyPackage.SIMILARITY__DISTRIBUTION:
				return getDistribution();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.SIMILARITY__RHO:
				setRho((Double)newValue);
				return;
			case StudyPackage.SIMILARITY__CRITICAL_VALUE:
				setCriticalValue((Double)newValue);
				return;
			case StudyPackage.SIMILARITY__PERCENTILE:
				setPercentile((Double)newValue);
				return;
			case StudyPackage.SIMILARITY__SIMILAR:
				setSimilar((Boolean)newValue);
				return;
			case StudyPackage.SIMILARITY__VERDICT:
				setVerdict((String)newValue);
				return;
			case StudyPackage.SIMILARITY__DISTRIBUTION:
				setDistribution((Distribution)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.SIMILARITY__RHO:
				setRho(RHO_EDEFAULT);
				return;
			case StudyPackage.SIMILARITY__CRITICAL_VALUE:
				setCriticalValue(CRITICAL_VALUE_EDEFAULT);
				return;
			case StudyPackage.SIMILARITY__PERCENTILE:
				setPercentile(PERCENTILE_EDEFAULT);
				return;
			case StudyPackage.SIMILARITY__SIMILAR:
				setSimilar(SIMILAR_EDEFAULT);
				return;
			case StudyPackage.SIMILARITY__VERDICT:
				setVerdict(VERDICT_EDEFAULT);
				return;
			case StudyPackage.SIMILARITY__DISTRIBUTION:
				setDistribution((Distribution)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.SIMILARITY__RHO:
				return rho != RHO_EDEFAULT;
			case StudyPackage.SIMILARITY__CRITICAL_VALUE:
				return criticalValue != CRITICAL_VALUE_EDEFAULT;
			case StudyPackage.SIMILARITY__PERCENTILE:
				return percentile != PERCENTILE_EDEFAULT;
			case StudyPackage.SIMILARITY__SIMILAR:
				return similar != SIMILAR_EDEFAULT;
			case StudyPackage.SIMILARITY__VERDICT:
				return VERDICT_EDEFAULT == null ? verdict != null : !VERDICT_EDEFAULT.equals(verdict);
			case StudyPackage.SIMILARITY__DISTRIBUTION:
				return distribution != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (rho: ");
		result.append(rho);
		result.append(", criticalValue: ");
		result.append(criticalValue);
		result.append(", percentile: ");
		result.append(percentile);
		result.append(", similar: ");
		result.append(similar);
		result.append(", verdict: ");
		result.append(verdict);
		result.append(')');
		return result.toString();
	}

} // Similarity
