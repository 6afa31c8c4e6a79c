/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Trial</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One parameter setting, simplest first.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Trial#getLabel <em>Label</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Trial#getFailure <em>Failure</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Trial#getReserve <em>Reserve</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Trial#getRmsep <em>Rmsep</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Trial#getRmsepLow <em>Rmsep Low</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Trial#getRmsepHigh <em>Rmsep High</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Trial#getStanding <em>Standing</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Trial#getParameters <em>Parameters</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getTrial()
 * @generated
 */
public class Trial extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getLabel() <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected static final String LABEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLabel() <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected String label = LABEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getFailure() <em>Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFailure()
	 * @generated
	 * @ordered
	 */
	protected static final String FAILURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFailure() <em>Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFailure()
	 * @generated
	 * @ordered
	 */
	protected String failure = FAILURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getReserve() <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected static final Double RESERVE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReserve() <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected Double reserve = RESERVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getRmsep() <em>Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsep()
	 * @generated
	 * @ordered
	 */
	protected static final Double RMSEP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRmsep() <em>Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsep()
	 * @generated
	 * @ordered
	 */
	protected Double rmsep = RMSEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getRmsepLow() <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepLow()
	 * @generated
	 * @ordered
	 */
	protected static final Double RMSEP_LOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRmsepLow() <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepLow()
	 * @generated
	 * @ordered
	 */
	protected Double rmsepLow = RMSEP_LOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getRmsepHigh() <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepHigh()
	 * @generated
	 * @ordered
	 */
	protected static final Double RMSEP_HIGH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRmsepHigh() <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepHigh()
	 * @generated
	 * @ordered
	 */
	protected Double rmsepHigh = RMSEP_HIGH_EDEFAULT;

	/**
	 * The default value of the '{@link #getStanding() <em>Standing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStanding()
	 * @generated
	 * @ordered
	 */
	protected static final Standing STANDING_EDEFAULT = Standing.NOT_DISTINGUISHABLE;

	/**
	 * The cached value of the '{@link #getStanding() <em>Standing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStanding()
	 * @generated
	 * @ordered
	 */
	protected Standing standing = STANDING_EDEFAULT;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> parameters;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Trial()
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
		return StudyPackage.Literals.TRIAL;
	}

	/**
	 * Returns the value of the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' attribute.
	 * @see #setLabel(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial_Label()
	 * @generated
	 */
	public String getLabel()
	{
		return label;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Trial#getLabel <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLabel the new value of the '<em>Label</em>' attribute.
	 * @see #getLabel()
	 * @generated
	 */
	public void setLabel(String newLabel)
	{
		String oldLabel = label;
		label = newLabel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.TRIAL__LABEL, oldLabel, label));
	}

	/**
	 * Returns the value of the '<em><b>Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Failure</em>' attribute.
	 * @see #setFailure(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial_Failure()
	 * @generated
	 */
	public String getFailure()
	{
		return failure;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Trial#getFailure <em>Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFailure the new value of the '<em>Failure</em>' attribute.
	 * @see #getFailure()
	 * @generated
	 */
	public void setFailure(String newFailure)
	{
		String oldFailure = failure;
		failure = newFailure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.TRIAL__FAILURE, oldFailure, failure));
	}

	/**
	 * Returns the value of the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reserve</em>' attribute.
	 * @see #setReserve(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial_Reserve()
	 * @generated
	 */
	public Double getReserve()
	{
		return reserve;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Trial#getReserve <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReserve the new value of the '<em>Reserve</em>' attribute.
	 * @see #getReserve()
	 * @generated
	 */
	public void setReserve(Double newReserve)
	{
		Double oldReserve = reserve;
		reserve = newReserve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.TRIAL__RESERVE, oldReserve, reserve));
	}

	/**
	 * Returns the value of the '<em><b>Rmsep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rmsep</em>' attribute.
	 * @see #setRmsep(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial_Rmsep()
	 * @generated
	 */
	public Double getRmsep()
	{
		return rmsep;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Trial#getRmsep <em>Rmsep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRmsep the new value of the '<em>Rmsep</em>' attribute.
	 * @see #getRmsep()
	 * @generated
	 */
	public void setRmsep(Double newRmsep)
	{
		Double oldRmsep = rmsep;
		rmsep = newRmsep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.TRIAL__RMSEP, oldRmsep, rmsep));
	}

	/**
	 * Returns the value of the '<em><b>Rmsep Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rmsep Low</em>' attribute.
	 * @see #setRmsepLow(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial_RmsepLow()
	 * @generated
	 */
	public Double getRmsepLow()
	{
		return rmsepLow;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Trial#getRmsepLow <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRmsepLow the new value of the '<em>Rmsep Low</em>' attribute.
	 * @see #getRmsepLow()
	 * @generated
	 */
	public void setRmsepLow(Double newRmsepLow)
	{
		Double oldRmsepLow = rmsepLow;
		rmsepLow = newRmsepLow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.TRIAL__RMSEP_LOW, oldRmsepLow, rmsepLow));
	}

	/**
	 * Returns the value of the '<em><b>Rmsep High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rmsep High</em>' attribute.
	 * @see #setRmsepHigh(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial_RmsepHigh()
	 * @generated
	 */
	public Double getRmsepHigh()
	{
		return rmsepHigh;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Trial#getRmsepHigh <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRmsepHigh the new value of the '<em>Rmsep High</em>' attribute.
	 * @see #getRmsepHigh()
	 * @generated
	 */
	public void setRmsepHigh(Double newRmsepHigh)
	{
		Double oldRmsepHigh = rmsepHigh;
		rmsepHigh = newRmsepHigh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.TRIAL__RMSEP_HIGH, oldRmsepHigh, rmsepHigh));
	}

	/**
	 * Returns the value of the '<em><b>Standing</b></em>' attribute.
	 * The default value is <code>"not-distinguishable"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.Standing}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How it stands against the best setting.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Standing</em>' attribute.
	 * @see org.runoff.model.internal.study.Standing
	 * @see #setStanding(Standing)
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial_Standing()
	 * @generated
	 */
	public Standing getStanding()
	{
		return standing;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Trial#getStanding <em>Standing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStanding the new value of the '<em>Standing</em>' attribute.
	 * @see org.runoff.model.internal.study.Standing
	 * @see #getStanding()
	 * @generated
	 */
	public void setStanding(Standing newStanding)
	{
		Standing oldStanding = standing;
		standing = newStanding == null ? STANDING_EDEFAULT : newStanding;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.TRIAL__STANDING, oldStanding, standing));
	}

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getTrial_Parameters()
	 * @generated
	 */
	public EList<Setting> getParameters()
	{
		if (parameters == null)
		{
			parameters = new EObjectContainmentEList<Setting>(Setting.class, this, StudyPackage.TRIAL__PARAMETERS);
		}
		return parameters;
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
			case StudyPackage.TRIAL__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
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
			case StudyPackage.TRIAL__LABEL:
				return getLabel();
			case StudyPackage.TRIAL__FAILURE:
				return getFailure();
			case StudyPackage.TRIAL__RESERVE:
				return getReserve();
			case StudyPackage.TRIAL__RMSEP:
				return getRmsep();
			case StudyPackage.TRIAL__RMSEP_LOW:
				return getRmsepLow();
			case StudyPackage.TRIAL__RMSEP_HIGH:
				return getRmsepHigh();
			case StudyPackage.TRIAL__STANDING:
				return getStanding();
			case StudyPackage.TRIAL__PARAMETERS:
				return getParameters();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.TRIAL__LABEL:
				setLabel((String)newValue);
				return;
			case StudyPackage.TRIAL__FAILURE:
				setFailure((String)newValue);
				return;
			case StudyPackage.TRIAL__RESERVE:
				setReserve((Double)newValue);
				return;
			case StudyPackage.TRIAL__RMSEP:
				setRmsep((Double)newValue);
				return;
			case StudyPackage.TRIAL__RMSEP_LOW:
				setRmsepLow((Double)newValue);
				return;
			case StudyPackage.TRIAL__RMSEP_HIGH:
				setRmsepHigh((Double)newValue);
				return;
			case StudyPackage.TRIAL__STANDING:
				setStanding((Standing)newValue);
				return;
			case StudyPackage.TRIAL__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Setting>)newValue);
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
			case StudyPackage.TRIAL__LABEL:
				setLabel(LABEL_EDEFAULT);
				return;
			case StudyPackage.TRIAL__FAILURE:
				setFailure(FAILURE_EDEFAULT);
				return;
			case StudyPackage.TRIAL__RESERVE:
				setReserve(RESERVE_EDEFAULT);
				return;
			case StudyPackage.TRIAL__RMSEP:
				setRmsep(RMSEP_EDEFAULT);
				return;
			case StudyPackage.TRIAL__RMSEP_LOW:
				setRmsepLow(RMSEP_LOW_EDEFAULT);
				return;
			case StudyPackage.TRIAL__RMSEP_HIGH:
				setRmsepHigh(RMSEP_HIGH_EDEFAULT);
				return;
			case StudyPackage.TRIAL__STANDING:
				setStanding(STANDING_EDEFAULT);
				return;
			case StudyPackage.TRIAL__PARAMETERS:
				getParameters().clear();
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
			case StudyPackage.TRIAL__LABEL:
				return LABEL_EDEFAULT == null ? label != null : !LABEL_EDEFAULT.equals(label);
			case StudyPackage.TRIAL__FAILURE:
				return FAILURE_EDEFAULT == null ? failure != null : !FAILURE_EDEFAULT.equals(failure);
			case StudyPackage.TRIAL__RESERVE:
				return RESERVE_EDEFAULT == null ? reserve != null : !RESERVE_EDEFAULT.equals(reserve);
			case StudyPackage.TRIAL__RMSEP:
				return RMSEP_EDEFAULT == null ? rmsep != null : !RMSEP_EDEFAULT.equals(rmsep);
			case StudyPackage.TRIAL__RMSEP_LOW:
				return RMSEP_LOW_EDEFAULT == null ? rmsepLow != null : !RMSEP_LOW_EDEFAULT.equals(rmsepLow);
			case StudyPackage.TRIAL__RMSEP_HIGH:
				return RMSEP_HIGH_EDEFAULT == null ? rmsepHigh != null : !RMSEP_HIGH_EDEFAULT.equals(rmsepHigh);
			case StudyPackage.TRIAL__STANDING:
				return standing != STANDING_EDEFAULT;
			case StudyPackage.TRIAL__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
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
		result.append(" (label: ");
		result.append(label);
		result.append(", failure: ");
		result.append(failure);
		result.append(", reserve: ");
		result.append(reserve);
		result.append(", rmsep: ");
		result.append(rmsep);
		result.append(", rmsepLow: ");
		result.append(rmsepLow);
		result.append(", rmsepHigh: ");
		result.append(rmsepHigh);
		result.append(", standing: ");
		result.append(standing);
		result.append(')');
		return result.toString();
	}

} // Trial
