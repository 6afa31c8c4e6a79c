/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Method Bootstrap</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.MethodBootstrap#getScheme <em>Scheme</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodBootstrap#getRepetitions <em>Repetitions</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodBootstrap#getDispersion <em>Dispersion</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodBootstrap#getEstimatedPower <em>Estimated Power</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodBootstrap#getRows <em>Rows</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodBootstrap#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap()
 * @generated
 */
public class MethodBootstrap extends MethodResult
{
	/**
	 * The default value of the '{@link #getScheme() <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScheme()
	 * @generated
	 * @ordered
	 */
	protected static final SchemeChoice SCHEME_EDEFAULT = SchemeChoice.AUTOMATIC;

	/**
	 * The cached value of the '{@link #getScheme() <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScheme()
	 * @generated
	 * @ordered
	 */
	protected SchemeChoice scheme = SCHEME_EDEFAULT;

	/**
	 * The default value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected static final int REPETITIONS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected int repetitions = REPETITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getDispersion() <em>Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDispersion()
	 * @generated
	 * @ordered
	 */
	protected static final Double DISPERSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDispersion() <em>Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDispersion()
	 * @generated
	 * @ordered
	 */
	protected Double dispersion = DISPERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getEstimatedPower() <em>Estimated Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimatedPower()
	 * @generated
	 * @ordered
	 */
	protected static final Double ESTIMATED_POWER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEstimatedPower() <em>Estimated Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimatedPower()
	 * @generated
	 * @ordered
	 */
	protected Double estimatedPower = ESTIMATED_POWER_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected EList<BootstrapRow> rows;

	/**
	 * The cached value of the '{@link #getParts() <em>Parts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParts()
	 * @generated
	 * @ordered
	 */
	protected EList<BootstrapRow> parts;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MethodBootstrap()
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
		return StudyPackage.Literals.METHOD_BOOTSTRAP;
	}

	/**
	 * Returns the value of the '<em><b>Scheme</b></em>' attribute.
	 * The default value is <code>"automatic"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.SchemeChoice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The scheme that was used.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scheme</em>' attribute.
	 * @see org.runoff.model.internal.study.SchemeChoice
	 * @see #setScheme(SchemeChoice)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap_Scheme()
	 * @generated
	 */
	public SchemeChoice getScheme()
	{
		return scheme;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodBootstrap#getScheme <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newScheme the new value of the '<em>Scheme</em>' attribute.
	 * @see org.runoff.model.internal.study.SchemeChoice
	 * @see #getScheme()
	 * @generated
	 */
	public void setScheme(SchemeChoice newScheme)
	{
		SchemeChoice oldScheme = scheme;
		scheme = newScheme == null ? SCHEME_EDEFAULT : newScheme;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_BOOTSTRAP__SCHEME, oldScheme, scheme));
	}

	/**
	 * Returns the value of the '<em><b>Repetitions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Repetitions</em>' attribute.
	 * @see #setRepetitions(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap_Repetitions()
	 * @generated
	 */
	public int getRepetitions()
	{
		return repetitions;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodBootstrap#getRepetitions <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRepetitions the new value of the '<em>Repetitions</em>' attribute.
	 * @see #getRepetitions()
	 * @generated
	 */
	public void setRepetitions(int newRepetitions)
	{
		int oldRepetitions = repetitions;
		repetitions = newRepetitions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_BOOTSTRAP__REPETITIONS, oldRepetitions, repetitions));
	}

	/**
	 * Returns the value of the '<em><b>Dispersion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dispersion</em>' attribute.
	 * @see #setDispersion(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap_Dispersion()
	 * @generated
	 */
	public Double getDispersion()
	{
		return dispersion;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodBootstrap#getDispersion <em>Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDispersion the new value of the '<em>Dispersion</em>' attribute.
	 * @see #getDispersion()
	 * @generated
	 */
	public void setDispersion(Double newDispersion)
	{
		Double oldDispersion = dispersion;
		dispersion = newDispersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_BOOTSTRAP__DISPERSION, oldDispersion, dispersion));
	}

	/**
	 * Returns the value of the '<em><b>Estimated Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Estimated Power</em>' attribute.
	 * @see #setEstimatedPower(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap_EstimatedPower()
	 * @generated
	 */
	public Double getEstimatedPower()
	{
		return estimatedPower;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodBootstrap#getEstimatedPower <em>Estimated Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newEstimatedPower the new value of the '<em>Estimated Power</em>' attribute.
	 * @see #getEstimatedPower()
	 * @generated
	 */
	public void setEstimatedPower(Double newEstimatedPower)
	{
		Double oldEstimatedPower = estimatedPower;
		estimatedPower = newEstimatedPower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_BOOTSTRAP__ESTIMATED_POWER, oldEstimatedPower, estimatedPower));
	}

	/**
	 * Returns the value of the '<em><b>Rows</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.BootstrapRow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rows</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap_Rows()
	 * @generated
	 */
	public EList<BootstrapRow> getRows()
	{
		if (rows == null)
		{
			rows = new EObjectContainmentEList<BootstrapRow>(BootstrapRow.class, this, StudyPackage.METHOD_BOOTSTRAP__ROWS);
		}
		return rows;
	}

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.BootstrapRow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The totals of RBNS and IBNR, named in the period, where the scheme gives them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBootstrap_Parts()
	 * @generated
	 */
	public EList<BootstrapRow> getParts()
	{
		if (parts == null)
		{
			parts = new EObjectContainmentEList<BootstrapRow>(BootstrapRow.class, this, StudyPackage.METHOD_BOOTSTRAP__PARTS);
		}
		return parts;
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
			case StudyPackage.METHOD_BOOTSTRAP__ROWS:
				return ((InternalEList<?>)getRows()).basicRemove(otherEnd, msgs);
			case StudyPackage.METHOD_BOOTSTRAP__PARTS:
				return ((InternalEList<?>)getParts()).basicRemove(otherEnd, msgs);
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
			case StudyPackage.METHOD_BOOTSTRAP__SCHEME:
				return getScheme();
			case StudyPackage.METHOD_BOOTSTRAP__REPETITIONS:
				return getRepetitions();
			case StudyPackage.METHOD_BOOTSTRAP__DISPERSION:
				return getDispersion();
			case StudyPackage.METHOD_BOOTSTRAP__ESTIMATED_POWER:
				return getEstimatedPower();
			case StudyPackage.METHOD_BOOTSTRAP__ROWS:
				return getRows();
			case StudyPackage.METHOD_BOOTSTRAP__PARTS:
				return getParts();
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
			case StudyPackage.METHOD_BOOTSTRAP__SCHEME:
				setScheme((SchemeChoice)newValue);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__REPETITIONS:
				setRepetitions((Integer)newValue);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__DISPERSION:
				setDispersion((Double)newValue);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__ESTIMATED_POWER:
				setEstimatedPower((Double)newValue);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__ROWS:
				getRows().clear();
				getRows().addAll((Collection<? extends BootstrapRow>)newValue);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__PARTS:
				getParts().clear();
				getParts().addAll((Collection<? extends BootstrapRow>)newValue);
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
			case StudyPackage.METHOD_BOOTSTRAP__SCHEME:
				setScheme(SCHEME_EDEFAULT);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__REPETITIONS:
				setRepetitions(REPETITIONS_EDEFAULT);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__DISPERSION:
				setDispersion(DISPERSION_EDEFAULT);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__ESTIMATED_POWER:
				setEstimatedPower(ESTIMATED_POWER_EDEFAULT);
				return;
			case StudyPackage.METHOD_BOOTSTRAP__ROWS:
				getRows().clear();
				return;
			case StudyPackage.METHOD_BOOTSTRAP__PARTS:
				getParts().clear();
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
			case StudyPackage.METHOD_BOOTSTRAP__SCHEME:
				return scheme != SCHEME_EDEFAULT;
			case StudyPackage.METHOD_BOOTSTRAP__REPETITIONS:
				return repetitions != REPETITIONS_EDEFAULT;
			case StudyPackage.METHOD_BOOTSTRAP__DISPERSION:
				return DISPERSION_EDEFAULT == null ? dispersion != null : !DISPERSION_EDEFAULT.equals(dispersion);
			case StudyPackage.METHOD_BOOTSTRAP__ESTIMATED_POWER:
				return ESTIMATED_POWER_EDEFAULT == null ? estimatedPower != null : !ESTIMATED_POWER_EDEFAULT.equals(estimatedPower);
			case StudyPackage.METHOD_BOOTSTRAP__ROWS:
				return rows != null && !rows.isEmpty();
			case StudyPackage.METHOD_BOOTSTRAP__PARTS:
				return parts != null && !parts.isEmpty();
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
		result.append(" (scheme: ");
		result.append(scheme);
		result.append(", repetitions: ");
		result.append(repetitions);
		result.append(", dispersion: ");
		result.append(dispersion);
		result.append(", estimatedPower: ");
		result.append(estimatedPower);
		result.append(')');
		return result.toString();
	}

} // MethodBootstrap
